{{ told_problems('error') }}
