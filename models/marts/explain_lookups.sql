-- Nothing is decided here: each row repeats a choice that the calculation made.
with lookups as (
    {{ lookups_from('int_triangles', 'latest_year', 'latest_year') }}
    union all
    {{ lookups_from('int_triangles', 'segment_of', 'segment', segment='triangle') }}
    union all
    {{ lookups_from('int_call_ratios', 'origin_year', 'origin_year', year='calendar_year', item='report',
        where='report >= 1 and not is_prior_years') }}
    union all
    {{ lookups_from('int_tail_ratios', 'oldest_report',
        'max(report) over (partition by filing_id, basis, triangle, calendar_year) - 1',
        segment='triangle', year='calendar_year', item='basis') }}
    union all
    {{ lookups_from('int_recent_averages', 'recent_start', 'earliest_year',
        item="kind || '_ratio_average_' || periods || 'yr'") }}
    union all
    {{ lookups_from('int_averaging_windows', 'window_start', 'earliest_year', segment='triangle', item='first_report') }}
    union all
    {{ lookups_from('int_averaging_windows', 'curve_end', 'last_report', segment='triangle', item='first_report',
        where="method = 'curve'") }}
    union all
    {{ lookups_from('int_curve_coefficients', 'curve_start', 'first_report', segment='triangle', item='term') }}
    union all
    {{ lookups_from('int_tail_curves', 'tail_curve_start', 'first_report', segment='triangle') }}
    union all
    {{ lookups_from('int_level_indexes', 'level_segment', 'segment', segment='series') }}
    union all
    {{ lookups_from('int_level_indexes', 'base_date', 'base_date', segment='series', year='origin_year') }}
    union all
    {{ lookups_from('int_level_indexes', 'last_level', 'level', segment='series', year='origin_year', where='is_last') }}
    union all
    {{ lookups_from('int_level_indexes', 'changes_carried', "array_to_string(list_sort(dates_carried), ' ')",
        segment='series', year='origin_year', item='level') }}
    union all
    {{ lookups_from('int_level_indexes', 'changes_to_come', "array_to_string(list_sort(dates_to_come), ' ')",
        segment='series', year='origin_year', where='is_last') }}
    union all
    {{ lookups_from('int_parallelogram_years', 'series', 'series', segment='segment') }}
    union all
    {{ lookups_from('int_parallelogram_levels', 'last_change', 'unnest([last_renewal_date, last_in_force_date])',
        segment='segment', year='origin_year', item="unnest(['new_and_renewal', 'in_force'])") }}
    union all
    {{ lookups_from('int_latest_amounts', 'present_report', 'present_report', year='origin_year') }}
    union all
    {{ lookups_from('int_normalized_frequencies', 'first_frequency_year', 'min(origin_year) over (partition by filing_id)') }}
    union all
    {{ lookups_from('int_trend_periods', 'period_end', "coalesce(end_date::varchar, 'none')", segment='segment', item='period') }}
    union all
    {{ lookups_from('int_collectible_changes', 'first_pooled_year', 'first_pooled_year', segment='industry_group') }}
    union all
    {{ lookups_from('int_statewide_losses', 'injury_type', 'injury_type',
        segment="injury_type || '_' || benefit", item='benefit') }}
    union all
    {{ lookups_from('int_statewide_losses', 'category', 'category', segment='injury_type') }}
    union all
    {{ lookups_from('int_credibility_thresholds', 'credibility_steps',
        "format('{:.2f} {:.2f}', credibility, least(credibility + 0.01, 1))", item='credibility') }}
    union all
    {{ lookups_from('int_class_years', 'first_test_year', 'min(manual_year) over (partition by filing_id)',
        where='is_test_year') }}
    union all
    -- The rest are steps of the class rates that are not figures.
    {{ lookups_from('int_credibility_standards', 'average_cost', 'average_cost', segment='category',
        where="category != 'medical_only'") }}
    union all
    {{ lookups_from('int_class_exposures', 'test_exposure', 'test_exposure', item='class_code') }}
    union all
    {{ lookups_from('int_class_books', 'level_factor', 'level_factor') }}
    union all
    {{ lookups_from('int_class_books', 'benefit_factor', 'benefit_factor') }}
    union all
    {{ lookups_from('int_class_groups', 'off_balance_factor', 'off_balance_factor', segment='industry_group') }}
    union all
    {{ lookups_from('int_class_groups', 'target_change', 'target_change', segment='scope') }}
    union all
    {{ lookups_from('int_rated_classes', 'reference_scale', 'reference_scale') }}
)

select
    filing_id,
    lookup,
    segment,
    year,
    item,
    found
from lookups
semi join {{ ref('accepted_filings') }} using (filing_id)
where found != ''
