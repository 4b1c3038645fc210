"""Add a colleague, who can sign in at once, with one form."""

from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.auth import admin as usual
from django.contrib.auth.forms import AdminUserCreationForm
from django.contrib.auth.models import Group, User
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

_ADMINISTRATOR = "administrator"
_ROLES = {
    "reader": _("Reader: sees drafts and private notes, and changes nothing"),
    "cataloguer": _("Cataloguer: adds, edits and publishes records"),
    "editor": _("Editor: also deletes and imports"),
    "manager": _("Manager: also edits the site, its pages and its fields"),
    _ADMINISTRATOR: _("Administrator: may do everything, and adds colleagues"),
}


def _roles() -> list[tuple[str, Any]]:
    """The usual groups from the least to the most, and then the archive's own."""
    groups = [*Group.objects.order_by("name").values_list("name", flat=True), _ADMINISTRATOR]
    return [(name, _ROLES.get(name, name)) for name in dict.fromkeys([*_ROLES, *groups]) if name in groups]


class ColleagueForm(AdminUserCreationForm):
    # Without a role, the account is for the API alone, as in Django's own form.
    role = forms.ChoiceField(
        label=_("Role"), choices=_roles, widget=forms.RadioSelect, initial="cataloguer", required=False
    )


admin.site.unregister(User)


@admin.register(User)
class ColleagueAdmin(usual.UserAdmin):
    add_form = ColleagueForm
    add_form_template = "admin/change_form.html"  # Django's own promises a second form
    add_fieldsets = [
        (
            None,
            {"fields": ["username", ("first_name", "last_name"), "email", "password1", "password2", "role"]},
        )
    ]
    list_display = ["username", "first_name", "last_name", "email", "role", "is_active"]

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        if role := form.cleaned_data.get("role"):
            user = form.instance
            user.is_staff, user.is_superuser = True, role == _ADMINISTRATOR
            user.save()
            user.groups.set(Group.objects.filter(name=role))

    def response_add(self, request: HttpRequest, obj: User, post_url_continue: Any = None) -> HttpResponse:
        """Back to the list, as there is nothing more to fill in."""
        return admin.ModelAdmin.response_add(self, request, obj, post_url_continue)

    @admin.display(description=_("role"))
    def role(self, user: User) -> str:
        names = [_ADMINISTRATOR] if user.is_superuser else [group.name for group in user.groups.all()]
        return ", ".join(str(_ROLES.get(name, name)).partition(":")[0] for name in names)
