"""The medical record, over FHIR R4: visits and medicines come in, and results go out."""

from flows.errors import Refused


class EhrError(Refused):
    """The EHR could not be reached, or refused. The text never quotes what it answered."""

    def __init__(self, message: str, status: int | None = None) -> None:
        super().__init__(message)
        self.status = status

    @property
    def stops_everything(self) -> bool:
        """True where the next request would fare no better."""
        return self.status in (None, 401, 429, 502, 503, 504)


class Unusable(Refused):
    """One record cannot be used as it stands. The text holds no patient data."""
