title: Strict aliasing
summary: What happens when the type is remembered wrongly, and how to reuse bytes without breaking the rule.
