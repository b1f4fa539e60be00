"""What the owner of a Twilio account sets in Twilio's console."""

from dataclasses import dataclass, field


@dataclass
class Account:
    """Every field can be changed while the stand-in runs."""

    account_sid: str = "AC" + "0" * 32
    auth_token: str = field(default="stand-in-token", repr=False)
    number: str = "+15555550199"
    messaging_service_sid: str | None = None
    # Either address may end in Twilio's retry settings, such as "#rc=2&rp=all".
    webhook_url: str | None = None
    fallback_url: str | None = None
    # Whether the Messaging Service leaves inbound texts to the number's own webhook.
    service_defers_to_number: bool = False
    advanced_opt_out: bool = False
    toll_free: bool = False
    trial: bool = False
    suspended: bool = False
    # Plays a proxy: requests go to this http address, signed for the address they were meant for.
    deliver_to: str | None = None
    # Keeps status callbacks back until `settle()`, so that a test decides when they arrive.
    hold_callbacks: bool = False
