title: Sample
summary: A chapter for the checker to check.
