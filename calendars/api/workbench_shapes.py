"""The shapes of the workbench's answers, for the OpenAPI schema."""

from typing import Any

from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    FloatField,
    IntegerField,
    ListField,
)

from calendars.api.shapes import Day, Reading, Shape, texts
from calendars.astronomy.moon import Visibility


def numbers(**options: Any) -> ListField:
    return ListField(child=IntegerField(), **options)


class Named(Shape):
    calendar = CharField()
    name = CharField()


class Moment(Shape):
    julian_date = FloatField(help_text="In Universal Time.")
    day = CharField()
    time = CharField()


class Fit(Shape):
    year = IntegerField()
    month = IntegerField()
    day = IntegerField()
    jdn = IntegerField()
    shift = IntegerField(help_text="Days from the computed date to the weekday; 0 is exact.")
    weekday = CharField()
    text = CharField()
    christian = CharField(allow_blank=True)


class Fits(Shape):
    calendar = CharField()
    count = IntegerField()
    results = Fit(many=True)


class WeighedReading(Reading):
    christian = CharField(allow_blank=True)


class HijriVariant(Shape):
    id = CharField()
    name = CharField()


class WeighedReport(Shape):
    text = CharField(allow_blank=True)
    holds = BooleanField()
    weekday_days_off = IntegerField()
    reading = WeighedReading(allow_null=True)
    error = CharField(allow_null=True)
    variants = HijriVariant(
        many=True, allow_null=True, help_text="In which it would hold; null if it needs none."
    )
    other_calendars = WeighedReading(many=True)


class ReportPair(Shape):
    first = IntegerField(help_text="A position in `reports`.")
    second = IntegerField()
    days = IntegerField(help_text="Between their ranges.")
    agree = BooleanField()


class Weighing(Shape):
    consistent = BooleanField()
    reports = WeighedReport(many=True)
    pairs = ReportPair(many=True)


class SecondDay(Day):
    month_name = CharField()


class GridDay(Shape):
    day = IntegerField()
    jdn = IntegerField()
    text = CharField()
    second = SecondDay(allow_null=True)
    roman = CharField(required=False, allow_blank=True, help_text="A Christian day's Roman name, in Latin.")
    roman_text = CharField(required=False, allow_blank=True, help_text="The same in the reader's language.")


class GridMonth(Shape):
    month = IntegerField()
    name = CharField()
    first_weekday = CharField()
    days = GridDay(many=True)


class Grid(Shape):
    calendar = CharField()
    second = CharField()
    year = IntegerField()
    text = CharField()
    margin = IntegerField()
    months = GridMonth(many=True)


class HandStep(Shape):
    text = CharField()
    arithmetic = CharField(allow_blank=True)


class HandMethod(Shape):
    id = CharField()
    name = CharField()
    question = CharField()
    steps = HandStep(many=True)
    answer = CharField(help_text="Before any correction by the weekday.")
    exact = CharField()
    approximate = BooleanField()
    misses = BooleanField()


class Workings(Shape):
    reading = Reading()
    methods = HandMethod(many=True)


class TableYearRow(Shape):
    years = numbers(help_text="By their place in the period.")
    links = numbers()
    months = texts()


class TableDayRow(Shape):
    days = numbers()
    weekdays = texts()


class TablePath(Day):
    """Rows and columns count from 0."""

    period = IntegerField()
    period_column = IntegerField()
    place = IntegerField(help_text="Of the year in its period.")
    year_row = IntegerField()
    link = IntegerField(help_text="The figure that the year's row and the month's row share.")
    month_name = CharField()
    month_row = IntegerField()
    column = IntegerField(help_text="That leads from the month's row to the weekday.")
    day_row = IntegerField()
    weekday = CharField()


class PerpetualTable(Shape):
    calendar = CharField()
    first_year = IntegerField()
    last_year = IntegerField()
    periods = ListField(child=numbers(), help_text="The cycles or centuries that head each column.")
    year_rows = TableYearRow(many=True)
    day_rows = TableDayRow(many=True)
    paths = TablePath(many=True)


class AbjadWord(Shape):
    text = CharField()
    letters = numbers()
    sum = IntegerField()


class Chronogram(Shape):
    total = IntegerField()
    words = AbjadWord(many=True)
    hijri = CharField(allow_blank=True)
    christian = CharField(allow_blank=True)


class Evening(Shape):
    """Angles are in degrees."""

    jdn = IntegerField()
    text = CharField()
    sunset = Moment()
    elongation = FloatField()
    altitude = FloatField()
    azimuth_difference = FloatField()
    age_hours = FloatField()
    distance_km = FloatField()
    lag_minutes = FloatField()
    width_arcminutes = FloatField()
    illuminated_fraction = FloatField()
    odeh = FloatField(allow_null=True, help_text="Odeh's V; null where there is no crescent to judge.")
    visibility = ChoiceField([one.value for one in Visibility])
    verdict = CharField()


class FirstDay(Named):
    jdn = IntegerField()
    text = CharField()


class Crescent(Shape):
    text = CharField()
    latitude = FloatField()
    longitude = FloatField()
    evenings = Evening(many=True)
    first_day = IntegerField()
    first_days = FirstDay(many=True)


class Lunation(Shape):
    number = IntegerField(help_text="Brown's: 1 began on 17 January 1923.")
    start = FloatField(help_text="A Julian Date.")
    days = FloatField()


class ExtremeLunation(Shape):
    number = IntegerField()
    start = Moment()
    days = IntegerField()
    hours = IntegerField()
    minutes = IntegerField()


class Lunations(Shape):
    count = IntegerField()
    shortest = ExtremeLunation()
    longest = ExtremeLunation()
    mean_days = FloatField()
    results = Lunation(many=True)


class CalendarScore(Named):
    """In per cent of the months."""

    right = FloatField()
    one_day_off = FloatField()
    two_days_off = FloatField()
    further_off = FloatField()


class Accuracy(Shape):
    months = IntegerField()
    results = CalendarScore(many=True)


class NowruzYear(Shape):
    year = IntegerField()
    equinox = Moment()
    true_noon = Moment()
    minutes_after_noon = FloatField()
    jdn = IntegerField()
    text = CharField()
    leap = BooleanField()
    notes = texts()


class LeapCycle(Shape):
    first_year = IntegerField()
    years = IntegerField()


class Departure(Shape):
    first_year = IntegerField()
    last_year = IntegerField()
    days = IntegerField(help_text="By which the scheme's Nowruz is later.")


class LeapScheme(Named):
    departures = Departure(many=True)


class NowruzSpan(Shape):
    from_year = IntegerField()
    to_year = IntegerField()
    cycles = LeapCycle(many=True)
    schemes = LeapScheme(many=True)


class Nowruz(Shape):
    year = NowruzYear(allow_null=True)
    span = NowruzSpan(allow_null=True)


class SubSpan(LeapCycle):
    last_year = IntegerField()
    type = IntegerField()
    cycles = numbers(help_text="Their lengths, in order.")


class CycleCount(Shape):
    years = IntegerField()
    published = IntegerField()
    percent = FloatField()
    computed = IntegerField(help_text="By our own equinoxes.")


class ExtremeYear(Shape):
    year = IntegerField()
    days = IntegerField()
    time = CharField(help_text="Beyond the whole days, as h:mm:ss.")


class LeapYears(Shape):
    from_year = IntegerField()
    to_year = IntegerField()
    sub_spans = SubSpan(many=True)
    cycles = CycleCount(many=True)
    other_nowruz = numbers(help_text="The years that our equinoxes begin on another day than his.")
    shortest = ExtremeYear()
    longest = ExtremeYear()
    year_days = ListField(child=FloatField(), help_text="From equinox to equinox, for each year in turn.")


OF_TOOL: dict[str, type[Shape]] = {
    "solve": Fits,
    "weigh": Weighing,
    "grid": Grid,
    "working": Workings,
    "tables": PerpetualTable,
    "tables-backwards": PerpetualTable,
    "disc": PerpetualTable,
    "abjad": Chronogram,
    "crescent": Crescent,
    "lunations": Lunations,
    "accuracy": Accuracy,
    "nowruz": Nowruz,
    "leap-years": LeapYears,
}
