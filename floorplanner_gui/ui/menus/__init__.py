"""The tables of actions, one for each menu, and the menu bar that is built from them."""
