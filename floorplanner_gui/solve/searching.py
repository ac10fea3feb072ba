"""Which of the two compiled searches a project gets. Each is loaded only when it is needed."""

from ..arrange.cache import Search
from ..model import Project
from .clock import share_of
from .processes.link import Link
from .processes.messages import Job
from .request import Request


def searches_for(project: Project, request: Request) -> tuple[Search, ...]:
    """Rows suit the paper's score and the paper's exact areas, so there they get the first try."""
    if not project.is_free_form:
        return ("rows",)
    by_places = (request.objective or project.rules.objective) == "proximity"
    moves_few = request.place_the_rest or request.near
    return (
        ("rows", "trees")
        if (by_places or not project.rules.grow_rooms) and not moves_few
        else ("trees",)
    )


def search(job: Job, link: Link) -> None:
    searches = searches_for(job.project, job.request)
    if "rows" in searches:
        from .search.job import search_rows

        deadline = share_of(job.deadline, 0.5) if "trees" in searches else job.deadline
        best = search_rows(job._replace(deadline=deadline), link)
        if "trees" not in searches or (best and best.complete):
            if deadline < job.deadline and job.request.iterations is None and link.last_layout:
                search_rows(job._replace(project=job.project.with_layout(link.last_layout)), link)
            return
    from .free_form.job import search_trees

    search_trees(job, link)


def compile_searches() -> None:
    from .free_form.job import compile_trees
    from .search.job import compile_rows

    compile_trees()
    compile_rows()
