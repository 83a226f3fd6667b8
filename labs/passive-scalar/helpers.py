# include common/column/tridiagonal.py
