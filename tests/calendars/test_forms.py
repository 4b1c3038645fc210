"""The fields, widgets and filters as another project uses them."""

import pytest
from django import forms
from django.contrib.admin.widgets import AdminTextInputWidget
from django.template import Context, Template
from django.utils import translation

from calendars.fields import CalendarField, DayField
from calendars.widgets import CalendarSelect, WordingInput


@pytest.mark.parametrize("empty", ["", " ", None])
def test_an_optional_day_may_be_empty(empty):
    assert DayField(required=False).clean(empty) is None
    with pytest.raises(forms.ValidationError, match="required"):
        DayField().clean(empty)


def test_a_disabled_day_keeps_its_number():
    class Form(forms.Form):
        day = DayField(disabled=True, initial=2115236)

    form = Form({})
    assert (form.is_valid(), form.cleaned_data) == (True, {"day": 2115236})


@pytest.mark.parametrize(
    ("widget", "shown"),
    [
        (forms.HiddenInput, 'type="hidden"'),
        (forms.TextInput({"class": "mine"}), 'class="mine"'),
        (CalendarSelect({"class": "mine"}), 'class="mine"'),
        (forms.Select, '<option value="hijri" selected>'),
        (forms.RadioSelect, 'type="radio" name="calendar" value="julian"'),
        (forms.Select(choices=[("hijri", "Mine")]), ">Mine<"),
        (AdminTextInputWidget, "<select"),  # what the admin gives every text column unasked
    ],
)
def test_a_calendar_field_takes_a_widget(widget, shown, db):
    assert shown in CalendarField(widget=widget).widget.render("calendar", "hijri")


def test_a_wording_input_takes_attrs():
    html = WordingInput("/preview/", "text", attrs={"class": "wide"}, calendar="era").render("text", "471")
    assert 'class="wide"' in html
    assert 'data-calendar="era"' in html
    assert "data-attrs" not in html


@pytest.mark.parametrize(
    ("language", "written"),
    [("en", "12,345 2.50"), ("de", "12.345 2,50"), ("fa", "۱۲٬۳۴۵ ۲٫۵۰"), ("ar", "١٢٬٣٤٥ ٢٫٥٠")],
)
def test_each_language_has_its_own_separators(language, written):
    with translation.override(language):
        template = Template("{% load calendars %}{{ 12345|counted }} {{ 2.5|decimal:2 }}")
        assert template.render(Context()) == written
