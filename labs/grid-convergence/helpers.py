# include common/column/model.py
