"""The logger to which a loop reports errors."""

import logging

logger = logging.getLogger("asyncio")
