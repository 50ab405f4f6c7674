"""What people read: the terminal summary and tables. Private."""
