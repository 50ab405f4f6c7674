"""Connections in thin sheet: section 5. Capacities are design capacities, with φ of Table 1.6.3."""
