version: 2

models:
  - name: problems_in_call_data
    description: Call data that contradicts itself.

  - name: problems_in_development_selections
    description: Development selections that are incomplete, and selections, triangles and ratios that nothing uses.

  - name: problems_in_link_ratios
    description: Reports with no selected link ratio, with two, or with one that is of no use.

  - name: problems_in_tails
    description: Tails that can't be computed, and weighted triangles that aren't listed.
