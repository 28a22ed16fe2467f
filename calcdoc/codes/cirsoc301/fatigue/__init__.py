"""Fatigue by detail category: Appendix K.3 of 2005, Appendix 3 of 2018."""
