version: 2

models:
  - name: found_problems
    description: Every rule's problems with the keys of their rows, and the warnings of reading, before any is accepted.

  - name: problems_in_published
    description: Faults of the printed figures. They withhold nothing, since the calculation doesn't read them.
  - name: tie_out_failures
    description: The printed figures that are missing or differ, and the known differences that no longer differ.
    data_tests:
      - ties_out: {name: development_exhibits_tie_out, arguments: {stage: development}}
      - ties_out: {name: on_level_exhibits_tie_out, arguments: {stage: on_level}}
      - ties_out: {name: loss_ratios_exhibits_tie_out, arguments: {stage: loss_ratios}}
      - ties_out: {name: trend_exhibits_tie_out, arguments: {stage: trend}}
      - ties_out: {name: indication_exhibits_tie_out, arguments: {stage: indication}}
      - ties_out: {name: rating_values_exhibits_tie_out, arguments: {stage: rating_values}}
      - ties_out: {name: class_rates_exhibits_tie_out, arguments: {stage: class_rates}}
