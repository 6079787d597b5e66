"""Settings, read from `DOSETREND_*` environment variables."""

from pydantic import Field
from pydantic_settings import BaseSettings, SettingsConfigDict

from core.stats.budget import DEFAULT_BUDGET


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="DOSETREND_", frozen=True)

    host: str = "127.0.0.1"
    port: int = Field(default=8000, ge=0, le=65535)
    workers: int = Field(default=1, ge=1)
    max_body_bytes: int = Field(default=32 * 2**20, ge=1)
    max_work_budget: int = Field(default=DEFAULT_BUDGET, ge=0)
