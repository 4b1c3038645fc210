"""The database backend for PostgreSQL, which also works behind PgBouncer."""
