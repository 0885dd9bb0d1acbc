{{ figures_of('loss_ratios') }}
