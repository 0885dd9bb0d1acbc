"""A row of any table of a build."""

from datetime import date

Value = str | int | float | bool | date | tuple["Value", ...] | None


class Record:
    """A column's name has one type in every table, so those that Python reads by name are typed here, once.

    A test holds these types to the tables'. Each row is read once, so identity tells rows apart.
    """

    __slots__ = ("__dict__", "table")

    accepted_reason: str | None
    accident_limit_multiple: float
    achieved_change: float | None
    adjustment: float
    alternative_id: str
    annual_trend: float
    applies_to: str
    band: str
    base_change: float
    based_on: str | None
    basis: str
    benefit: str
    binding_limit: str | None
    book_change: float | None
    book_policies: int
    book_segment: str | None
    bureau: str
    calendar_year: int
    cape_cod_decay: float
    cape_cod_trend: float | None
    category: str
    cause: str
    change: float | None
    chapters: tuple[str, ...]
    claim_limit_multiple: float
    class_code: str
    class_count: int
    class_effect_points: float | None
    collectible_years: int | None
    computed: float | None
    credibility_exponent: float
    current_permissible_ratio: float | None
    current_rate: float | None
    curve_degree: int
    curve_last_report: int | None
    decimals: int
    description: str | None
    difference: str | None
    display_decimals: int
    driver: str
    effect_points: float | None
    effective_date: date
    exact: int
    excluded_years: tuple[int, ...]
    exhibit: str
    expected_loss_rate: float
    exposure: float
    exposure_basis: str
    factor: float
    filed_change: float
    filer: str
    filing_id: str
    first_report: int
    first_year: int
    fitted: float | None
    frequency: float
    from_premium: float
    from_report: int
    given_name: str
    group_name: str
    grouped_by: str
    has_indication: bool
    hazard_group: str
    heading: str | None
    highest_change: float
    horizon: int
    indicated_change: float
    industry_group: str
    injury_type: str
    input_hash: str
    is_balanced: bool
    is_limited: bool
    is_non_reviewed: bool
    is_percent: bool
    is_prior_years: bool
    is_selected: bool
    is_shown: bool
    item: str
    kind: str
    known: int
    label: str
    lae_ratio: float
    largest_change: float | None
    last_report: int
    last_year: int
    level_date: date
    limited_class_count: int
    loss_limit: int
    lowest_change: float
    main_class: str
    manual_premium_change: float | None
    manual_year: int
    market: str
    meaning: str | None
    measure: str
    method: str
    method_weight: float
    months_after_year_end: int
    name: str
    net_factor: float
    net_running_change: float
    note: str | None
    origin_basis: str
    origin_year: int
    other_filing: str
    package_version: str
    pair_count: int
    percent_form: str | None
    period: str
    periods: int | None
    place: str | None
    policies: int
    policies_affected: int
    policy_id: str
    policy_share: float
    position: int
    prediction_count: int
    price_basis: str
    printed: int
    published: str
    quantities: str | None
    quantity: str
    rate_change: float | None
    rate_decimals: int
    rates_moved: int | None
    reason: str | None
    remedy: str | None
    report: int
    row_key: str | None
    rule: str
    scope: str
    seed_row: int | None
    segment: str
    selected_method: str | None
    severity: str
    signer: str | None
    skipped_changes: tuple[str, ...]
    smallest_change: float | None
    source_filing_id: str
    stage: str
    standard_errors: bool
    state: str
    status: str
    step: int
    table_name: str
    target_change: float
    test_years: int
    text: str | None
    title: str
    topic: str
    trend_to_date: date
    triangle: str
    typed: str
    ultimate_loss_ratio: float
    unit: str
    valuation_date: date
    value: float
    weight: float
    without: tuple[str, ...]
    years_ahead: int

    def __init__(self, table: str, cells: dict[str, Value]) -> None:
        self.table = table
        self.__dict__ = cells

    def __getitem__(self, column: str) -> Value:
        cell: Value = self.__dict__[column]
        return cell

    def __repr__(self) -> str:
        return f"{self.table} {self.__dict__}"
