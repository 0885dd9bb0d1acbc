version: 2

models:
  - name: problems_in_rounding
    description: Rounding rows that name something the filing lacks, or that their quantity isn't rounded by.

  - name: problems_in_selections
    description: Selections that match no figure, or are out of range.

  - name: problems_in_figures
    description: The problems that wait for every figure, which are those of the selections, the memorandum and figures that are not numbers.

  - name: problems_in_masking
    description: Selections that mask a what-if's change, or are far from the figure that they replace.
