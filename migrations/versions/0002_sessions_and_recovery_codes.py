"""What a session needs in order to lapse and to be recognised, and recovery codes"""

from datetime import UTC, datetime

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

_IS_STAFF = """EXISTS (
    SELECT 1 FROM enrollments WHERE enrollments.user_id = login_sessions.user_id
    AND role != 'student' AND status = 'active'
)"""


def upgrade() -> None:
    seen_at = sa.Column("seen_at", sa.DateTime(timezone=True))
    op.add_column("login_sessions", seen_at)
    op.add_column("login_sessions", sa.Column("browser", sa.Text()))
    for name in ("is_staff", "is_from_lms"):
        flag = sa.Column(name, sa.Boolean(), nullable=False, server_default=sa.false())
        op.add_column("login_sessions", flag)
    # Idle time counts from the upgrade, so that it logs nobody out.
    sessions = sa.table("login_sessions", sa.column("seen_at", seen_at.type), sa.column("is_staff"))
    op.execute(sessions.update().values(seen_at=datetime.now(UTC), is_staff=sa.text(_IS_STAFF)))

    op.create_table(
        "recovery_codes",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("user_id", sa.Integer(), nullable=False),
        sa.Column("code_hash", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["user_id"], ["users.id"], name=op.f("fk_recovery_codes_user_id"), ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_recovery_codes")),
    )
    op.create_index(op.f("ix_recovery_codes_user_id"), "recovery_codes", ["user_id"])


def downgrade() -> None:
    op.drop_table("recovery_codes")
    with op.batch_alter_table("login_sessions") as sessions:
        for name in ("is_from_lms", "is_staff", "browser", "seen_at"):
            sessions.drop_column(name)
