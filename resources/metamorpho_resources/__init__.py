"""The data that ships with the product: models and the sample project."""

from pathlib import Path

ROOT = Path(__file__).parent
MODELS = ROOT / "models"
SAMPLE = ROOT / "sample"
