from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.service import clock
from grader.service.assignments.models import Assignment
from grader.service.database import take_sqlite_write_lock
from grader.service.reports.models import LeadSearch
from grader.service.reports.tasks import search_for_leads


def start_lead_search(session: Session, assignment: Assignment) -> None:
    """Asking again while one runs, as a double click does, changes nothing."""
    take_sqlite_write_lock(session.connection())
    session.execute(
        select(Assignment.id).filter_by(id=assignment.id).with_for_update(key_share=True)
    )
    search = session.get(LeadSearch, assignment.id, populate_existing=True)
    if search is None or not search.is_running:
        session.merge(
            LeadSearch(assignment_id=assignment.id, tries=0, free_at=clock.now(), finished_at=None)
        )
        search_for_leads.enqueue(session)
