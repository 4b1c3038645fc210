"""Print what a program may rely on, one fact to a line. Runs in `tarikh shell`, in any release."""

import inspect
import json
from importlib import import_module

from django import forms
from django.apps import apps
from django.core.management import get_commands, load_command_class
from django.urls import URLResolver, get_resolver
from drf_spectacular.generators import SchemaGenerator

import calendars

# The modules that a release's docs mention.
MODULES = [
    *("calendars", "calendars.aliases", "calendars.fields", "calendars.widgets", "calendars.models"),
    *("calendars.parsing.inference", "calendars.parsing.tokens", "calendars.parsing.vocabulary"),
    *("archive.models", "archive.history", "archive.normalising", "archive.exchange.columns"),
    "archive.site.wsgi",
]
# Of the parser's modules, only what the docs name is promised.
DOCUMENTED = {
    "calendars.parsing.inference": ("CUSTOMS",),
    "calendars.parsing.tokens": ("Kind",),
    "calendars.parsing.vocabulary": ("TABLES",),
}
OURS = ("archive", "calendars")


def arguments(name, function):
    """A call that worked must go on working: same positions, and no new argument without a default."""
    parameters = inspect.signature(function).parameters.values()
    for position, one in enumerate(parameters):
        yield f"{name}({one.name})" if one.kind is one.KEYWORD_ONLY else f"{name}({position}: {one.name})"
        if one.default is not one.empty:
            yield f"{name}({one.name} is optional)"
    needed = [one.name for one in parameters if one.default is one.empty and one.kind < one.VAR_POSITIONAL]
    yield f"{name} needs {needed}"


def names():
    for path in MODULES:
        module = import_module(path)
        yield f"module {path}"
        for name, value in vars(module).items():
            if name not in DOCUMENTED.get(path, (name,)):
                continue
            home = getattr(value, "__module__", path) if callable(value) else path
            has_moved = "old_paths" in module.__file__ and str(home).startswith(OURS)
            defined_here = (
                (home == path or has_moved) and not inspect.ismodule(value) and not name.startswith("_")
            )
            if name in getattr(module, "__all__", ()) or (
                defined_here and name not in ("TYPE_CHECKING", "annotations")
            ):
                yield from members(f"{path}.{name}", value)


def members(name, value):
    yield name
    if inspect.isfunction(value):
        yield from arguments(name, value)
    elif inspect.isclass(value):
        for base in value.__mro__:
            for member, attribute in vars(base).items() if base.__module__.startswith(OURS) else ():
                if not member.startswith("_") and not inspect.isclass(attribute):
                    yield from members(f"{name}.{member}", attribute)
        if issubclass(value, forms.Field | forms.Widget):
            yield from arguments(name, value.__init__)


def commands():
    for name, app in get_commands().items():
        if app in OURS:
            parser = load_command_class(app, name).create_parser("tarikh", name)
            for action in parser._actions:
                for flag in action.option_strings or [action.dest]:
                    yield f"tarikh {name} {flag}"
                    yield from (f"tarikh {name} {flag} {choice}" for choice in action.choices or ())


def routes(patterns, prefix=""):
    for one in patterns:
        route = prefix + str(one.pattern)
        yield from routes(one.url_patterns, route) if isinstance(one, URLResolver) else [f"route {route}"]


def api():
    schema = SchemaGenerator().get_schema(public=True)
    for path, methods in schema["paths"].items():
        for method, operation in methods.items():
            yield f"{method} {path}"
            yield from (f"{method} {path}?{one['name']}" for one in operation.get("parameters", ()))
    for name, shape in schema["components"]["schemas"].items():
        yield from (f"field {name}.{field}" for field in shape.get("properties", ()))
        if name.endswith("Request"):
            yield f"{name} needs {sorted(shape.get('required', ()))}"


def models():
    for label in OURS:
        for model in apps.get_app_config(label).get_models():
            yield from (f"model {model._meta.label}.{field.name}" for field in model._meta.get_fields())


ids = [f"calendar {one.id}" for one in calendars.available()]
print(json.dumps([*names(), *commands(), *routes(get_resolver().url_patterns), *api(), *models(), *ids]))
