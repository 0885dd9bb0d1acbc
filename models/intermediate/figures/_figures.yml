version: 2

models:
  - name: int_development_figures
    description: The figures of development, one row each.

  - name: int_on_level_figures
    description: The figures of on-levelling, one row each.

  - name: int_loss_ratio_figures
    description: The figures of the loss ratios, one row each.

  - name: int_trend_figures
    description: The figures of trend, one row each.

  - name: int_indication_figures
    description: The figures of the indication, one row each.

  - name: int_profit_figures
    description: The figures of the profit model, one row each.

  - name: int_rating_value_figures
    description: The figures of the rating values, one row each.

  - name: int_class_figures
    description: The figures of the class rates, one row each.

  - name: int_company_figures
    description: The figures of a carrier's rates and policies, one row each.

  - name: int_figures
    description: Every figure of every stage, before filings with errors are withheld.

  - name: int_declarations
    description: What the models' YAML declares. One row per quantity and case of its formula.
