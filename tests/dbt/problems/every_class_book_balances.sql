{{ told_problems('unbalanced') }}
