"""The components of connections: section 9. Capacities are design capacities, with φ of Table 3.3."""
