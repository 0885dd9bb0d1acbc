{# How far a book's premium is from its goal. Null for the open upper end. #}
{% macro miss(premium) -%}
    abs(try_cast({{ premium }} as decimal(19, 4)) - goal)
{%- endmacro %}


{#
    The step that each book tries next, with its trials so far; none once the best is known. A step is better for a
    smaller miss, then for lying nearer the proposed multiplier. No step in a gap misses by less than the gap's ends
    do, unless the goal lies between them.
#}
{% macro next_step(search) -%}
    with gaps as (
        select
            book_number, trials, goal, own_step, low.step as low_step, high.step as high_step,
            low.premium as low_premium, high.premium as high_premium,
            low_premium < goal and goal < high_premium as holds_goal,
            if(low_step = 0, null, {{ miss('low_premium') }}) as low_miss,
            {{ miss('high_premium') }} as high_miss,
            greatest(low_step + 1, least(high_step - 1, ceil(own_step - 0.5))) as nearest_step
        from (select *, unnest(trials[:-2]) as low, unnest(trials[2:]) as high from {{ search }})
        inner join books using (book_number)
    ),

    ranked as (
        select
            *,
            (if(holds_goal, 0, least(low_miss, high_miss)), abs(nearest_step - own_step), nearest_step) as hope,
            min((low_miss, abs(low_step - own_step), low_step)) filter (where low_step > 0) over (partition by book_number) as best,
            -- Steps of equal premium run on, so a run is followed in strides that double.
            len(list_filter(trials, lambda trial: trial.premium = if(low_miss <= high_miss, low_premium, high_premium)))
                as run_length
        from gaps
    )

    select
        book_number,
        trials,
        greatest(low_step + 1, least(high_step - 1, case
            when len(trials) = 2 then nearest_step
            when len(trials) > 9 then floor((low_step + high_step) / 2)
            when not holds_goal and low_miss <= high_miss then low_step + power(2, run_length - 1)
            when not holds_goal then high_step - power(2, run_length - 1)
            when isinf(high_premium) then ceil(low_step * goal / greatest(low_premium, 1))
            else floor(low_step + 0.5 + (high_step - low_step) * (goal - low_premium) / (high_premium - low_premium))
        end)) as step
    from ranked
    where high_step - low_step > 1 and (best is null or hope < best)
    qualify row_number() over (partition by book_number order by hope) = 1
{%- endmacro %}
