"""A plan with its files read, its standards looked up and its defaults filled in."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from elastolife.plan.bundle import Bundle, Collector, joined
from elastolife.plan.corrections import Correction, corrections_in
from elastolife.plan.criterion import Criterion
from elastolife.plan.document import KeyPath, Node
from elastolife.plan.known import KnownProperty
from elastolife.plan.methods import ACCEPTANCE, METHODS, MONITORING
from elastolife.plan.property_schema import PropertySpec, SourceSpec
from elastolife.plan.schema import PlanSpec
from elastolife.plan.standards import Limit, Standard
from elastolife.problems import InputError, Place, Problem, collecting
from elastolife.wording import Text, phrase


@dataclass(frozen=True)
class DataSource:
    """Data in a file of the bundle, or in rows of the plan itself."""

    spec: SourceSpec
    file: str | None
    """The name in the bundle; None for rows. Of several files, the first."""
    content: bytes
    document: Node
    path: KeyPath
    is_awaited: bool = False
    """The file does not exist yet, as the test has not been run."""
    further: Mapping[str, bytes] = field(default_factory=dict)
    """The other files of a list, by their names in the bundle."""
    corrections: tuple[Correction, ...] = ()
    """All that the plan makes, of any file."""

    @classmethod
    def of(cls, spec: SourceSpec, files: Collector, document: Node, *path: str) -> "DataSource":
        names, problems = [], list[Problem]()
        for index, written in enumerate(spec.files):
            with collecting(problems):
                position = [index] if len(spec.files) > 1 else []
                names.append(files.take(written, document.place(*path, "file", *position)))
        if problems:
            raise InputError(problems)
        if not names:
            return cls(spec, None, b"", document, path)
        further = {name: files.files[name] for name in names if name != names[0]}
        return cls(
            spec, names[0], files.files[names[0]], document, path, False, further, corrections_in(document)
        )

    @classmethod
    def or_awaited(cls, spec: SourceSpec, files: Collector, document: Node, *path: str) -> "DataSource":
        try:
            return cls.of(spec, files, document, *path)
        except InputError as error:
            if len(spec.files) != 1 or error.problems[0].code != "no_such_file":
                raise
            name = joined(spec.files[0], document.place(*path, "file").file)
            return cls(spec, name, b"", document, path, is_awaited=True)

    def each_file(self) -> list["DataSource"]:
        """The source once for each of its files, or itself for rows."""
        further = self.further.items()
        return [self, *(replace(self, file=name, content=content, further={}) for name, content in further)]

    @cached_property
    def plan_format(self) -> int:
        return 2 if str(self.document.plain().get("format")).strip() == "2" else 1

    def place(self, *keys: str | int) -> Place:
        """Where a key of the source stands in the plan, such as `place("rows", 0, "time")`."""
        return self.document.place(*self.path, *keys)


@dataclass(frozen=True)
class Property:
    name: str
    spec: PropertySpec
    known: KnownProperty | None
    kind: str
    source: DataSource
    method: str
    criterion: Criterion | None
    limit: Limit | None
    """The standard's entry that the criterion came from."""
    limit_standard: str | None

    @property
    def label(self) -> Text:
        if self.spec.label or not self.known:
            words = self.name.replace("_", " ")
            return self.spec.label or words[:1].upper() + words[1:]
        return phrase(f"property.{self.known.id}")

    @property
    def gives_life(self) -> bool:
        return self.method in METHODS and METHODS[self.method].gives_life

    @property
    def initial(self) -> float | None:
        """The unaged value that the plan gives, or that the property always has."""
        return self.known.initial if self.spec.initial is None and self.known else self.spec.initial

    def place(self, *keys: str | int) -> Place:
        return self.source.document.place("properties", self.name, *keys)


@dataclass(frozen=True)
class Plan:
    spec: PlanSpec
    properties: Mapping[str, Property]
    profile: DataSource | None
    standard: Standard | None
    logo: str | None
    """Its name in the bundle."""
    templates: Mapping[str, str]
    """The bundle's name for each template that the laboratory replaces."""
    bundle: Bundle
    document: Node

    @property
    def title(self) -> str:
        return self.spec.title or self.spec.material.name

    @property
    def is_index_alone(self) -> bool:
        """A thermal index is required, and no service temperature is given."""
        service = self.spec.service
        has_service = service.temperature is not None or service.profile is not None
        return self.spec.requirement.min_thermal_index is not None and not has_service

    def speaks_of_service(self, name: str) -> bool:
        """Whether a property has a say in the shown life."""
        return self.properties[name].method not in (MONITORING, ACCEPTANCE) and not self.is_index_alone

    def percentile(self, name: str) -> float:
        return self.properties[name].spec.percentile or self.spec.requirement.percentile
