"""Alembic runs this file; the caller has opened the connection and its transaction."""

from alembic import context

context.configure(**context.config.attributes, render_as_batch=True, transactional_ddl=True)
context.run_migrations()
