"""From what a visitor typed to the search that was meant. The API takes its parameters as they come.

splitting  a text -> its date and its other words
boxes      which box each belongs in
readings   which reading of an ambiguous date comes first
"""
