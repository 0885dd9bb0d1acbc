{{ config(severity='warn') }}

{{ told_problems('warning') }}
