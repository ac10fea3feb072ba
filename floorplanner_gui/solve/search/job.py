"""The search process."""

from ..link import Link
from ..messages import Job


def search(job: Job, link: Link) -> None:
    pass


def compile_kernels() -> None:
    pass
