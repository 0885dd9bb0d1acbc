-- Every failure. The stages' tests print their own, which leaves those of a quantity that no stage computes.
{% do told_tie_out_failures("quantity not in (select glossary.quantity from " ~ ref('glossary') ~ ' as glossary)') %}
select * from {{ ref('tie_out_failures') }}
where status != 'exact' and {{ is_chosen() }}
