"""The units of measure that are known, and conversion between the metric and the US ones."""

from decimal import ROUND_HALF_UP, Decimal

from babel import Locale

from metamorpho_tm.transfer.values.model import Amount, Number

PERCENT = "concentr-percent"
SYMBOLS = {
    "length-millimeter": "mm", "length-centimeter": "cm", "length-meter": "m", "length-kilometer": "km",
    "length-inch": "in", "length-foot": "ft", "length-yard": "yd", "length-mile": "mi",
    "area-square-meter": "m²", "area-square-kilometer": "km²", "area-hectare": "ha", "area-square-foot": "ft²",
    "area-square-mile": "mi²", "area-acre": "ac",
    "volume-milliliter": "ml", "volume-deciliter": "dl", "volume-liter": "l", "volume-cubic-meter": "m³",
    "volume-gallon": "gal", "volume-fluid-ounce": "fl oz",
    "mass-milligram": "mg", "mass-gram": "g", "mass-kilogram": "kg", "mass-ounce": "oz", "mass-pound": "lb",
    "speed-kilometer-per-hour": "km/h", "speed-meter-per-second": "m/s", "speed-mile-per-hour": "mph",
    "temperature-celsius": "°C", "temperature-fahrenheit": "°F", "pressure-bar": "bar",
    "pressure-pound-force-per-square-inch": "psi", "pressure-kilopascal": "kPa",
    "digital-kilobyte": "kB", "digital-megabyte": "MB", "digital-gigabyte": "GB", "digital-terabyte": "TB",
    "frequency-hertz": "Hz", "frequency-kilohertz": "kHz", "frequency-megahertz": "MHz", "frequency-gigahertz": "GHz",
    "power-watt": "W", "power-kilowatt": "kW", "energy-kilowatt-hour": "kWh", "electric-volt": "V",
    "electric-milliampere": "mA", PERCENT: "%", "concentr-permille": "‰",
}  # fmt: skip
ONLY_SYMBOLS = {
    "angle-degree": "°", "length-point": "pt", "graphics-pixel": "px", "graphics-dot-per-inch": "dpi",
    "duration-millisecond": "ms",
}  # fmt: skip
"""Their names are everyday words, which are translated with the sentence."""
MORE_SYMBOLS = {"KB": "digital-kilobyte", "lbs": "mass-pound", "L": "volume-liter", "mL": "volume-milliliter"}

# The size in the first metric unit of its quantity, and the unit of the other system that suits it.
_METRIC = {
    "length-meter": ("1", "length-foot"), "length-millimeter": ("0.001", "length-inch"),
    "length-centimeter": ("0.01", "length-inch"), "length-kilometer": ("1000", "length-mile"),
    "area-square-meter": ("1", "area-square-foot"), "area-hectare": ("1e4", "area-acre"),
    "area-square-kilometer": ("1e6", "area-square-mile"),
    "volume-liter": ("1", "volume-gallon"), "volume-milliliter": ("0.001", "volume-fluid-ounce"),
    "volume-deciliter": ("0.1", "volume-fluid-ounce"),
    "mass-gram": ("1", "mass-ounce"), "mass-kilogram": ("1000", "mass-pound"),
    "speed-kilometer-per-hour": ("1", "speed-mile-per-hour"), "temperature-celsius": ("1", "temperature-fahrenheit"),
    "pressure-bar": ("1", "pressure-pound-force-per-square-inch"),
}  # fmt: skip
_CUSTOMARY = {
    "length-inch": ("0.0254", "length-centimeter"), "length-foot": ("0.3048", "length-meter"),
    "length-yard": ("0.9144", "length-meter"), "length-mile": ("1609.344", "length-kilometer"),
    "area-square-foot": ("0.09290304", "area-square-meter"), "area-acre": ("4046.8564224", "area-hectare"),
    "area-square-mile": ("2589988.110336", "area-square-kilometer"),
    "volume-gallon": ("3.785411784", "volume-liter"), "volume-fluid-ounce": ("0.0295735295625", "volume-milliliter"),
    "mass-ounce": ("28.349523125", "mass-gram"), "mass-pound": ("453.59237", "mass-kilogram"),
    "speed-mile-per-hour": ("1.609344", "speed-kilometer-per-hour"),
    "temperature-fahrenheit": ("1", "temperature-celsius"),
    "pressure-pound-force-per-square-inch": ("0.0689475729", "pressure-bar"),
}  # fmt: skip
_SIZES = _METRIC | _CUSTOMARY
_TOLERANCE = Decimal("0.05")
_DIGITS = 3


def unit_for(unit: str, locale: Locale) -> str:
    """The unit that a reader in the locale expects in place of this one."""
    foreign = _METRIC if locale.territory == "US" else _CUSTOMARY
    return foreign[unit][1] if unit in foreign else unit


def is_conversion(source: Amount, target: Amount) -> bool:
    """Whether the two are one size, as a translator would round it."""
    exact = _exactly(source, target.unit) if source.unit != target.unit else None
    return exact is not None and abs(exact - target.number.amount) <= abs(exact) * _TOLERANCE


def converted(amount: Amount, unit: str) -> Amount | None:
    """To as many significant digits as the amount has, and at least three. None for a unit of another quantity."""
    if unit == amount.unit:
        return amount
    exact = _exactly(amount, unit)
    if exact is None:
        return None
    digits = max(_DIGITS, len((amount.number.whole + amount.number.fraction).strip("0")))
    decimals = max(digits - 1 - exact.adjusted(), 0)
    rounded = abs(exact).scaleb(decimals).to_integral_value(ROUND_HALF_UP).scaleb(-decimals)
    whole, _, fraction = f"{rounded:f}".partition(".")
    return Amount(Number(whole, fraction.rstrip("0"), "-" if exact < 0 else ""), unit)


def _exactly(amount: Amount, unit: str) -> Decimal | None:
    if amount.unit not in _SIZES or unit not in _SIZES or amount.unit.split("-")[0] != unit.split("-")[0]:
        return None
    number = amount.number.amount
    if unit == "temperature-celsius":
        return (number - 32) * 5 / 9
    if unit == "temperature-fahrenheit":
        return number * 9 / 5 + 32
    return number * Decimal(_SIZES[amount.unit][0]) / Decimal(_SIZES[unit][0])
