"""Rules and patterns to start from. They are model-written, and the patterns are from English into Hungarian."""

from metamorpho_tm.project.rules import Where

_CODE = r"""<!-- Carries a code such as AB-1234 over as it is. -->
<rule name="Part number">
  <instance>\b[A-Z]{2,4}-[0-9]{2,6}\b</instance>
  <source>\b[A-Z]{2,4}-[0-9]{2,6}\b</source>
  <target>\b[A-Z]{2,4}-[0-9]{2,6}\b</target>
  <orders>
    <order sourceGroup="0"/>
  </orders>
</rule>
"""
_REORDERED = r"""<!-- Q3 2025 becomes 2025/3. The orders name the groups of the instance. -->
<rule name="Quarter">
  <instance>\bQ([1-4]) ([0-9]{4})\b</instance>
  <source>\bQ[1-4] [0-9]{4}\b</source>
  <target>\b[0-9]{4}/[1-4]\b</target>
  <orders>
    <order sourceGroup="2" suffix="/"/>
    <order sourceGroup="1"/>
  </orders>
</rule>
"""
_CONVERTED = r"""<!-- 18.02.2025 becomes 2025. február 18. The converter names the month in the target language. -->
<rule name="Date with the month's name">
  <instance>\b([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4})\b</instance>
  <source>\b[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4}\b</source>
  <target>\b[0-9]{4}\. \p{L}+ [0-9]{1,2}\b</target>
  <orders>
    <order sourceGroup="3" suffix=". "/>
    <order sourceGroup="2" suffix=" "/>
    <order sourceGroup="1"/>
  </orders>
  <rules className="MonthName"/>
</rule>
"""

TEMPLATES: dict[Where, dict[str, str]] = {
    "rules": {
        "A code that stays as it is": _CODE,
        "A value whose parts change places": _REORDERED,
        "A date through a converter": _CONVERTED,
    },
    "patterns": {
        "A sentence with a slot in a case": "[S] Beware of NP:1. = Óvakodjon NP:1[Case=Abl].",
        "A sentence with two slots": "[S] Replace NP:1 with NP:2. = Cserélje ki NP:1[Case=Acc] NP:2[Case=Sbl].",
        "A noun phrase with a slot": "[NP] NP:1 and its accessories = NP:1 és tartozékai",
        "A fixed noun phrase": "[NP] the emergency stop = a vészleállító",
    },
}
