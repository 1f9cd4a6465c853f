# In: inspections, and the treatments that the study lists.
# Out: the catch after each kind of treatment, over the catch to expect without it.
