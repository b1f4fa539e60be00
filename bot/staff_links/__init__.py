"""The pages behind the links in staff's texts and e-mails."""
