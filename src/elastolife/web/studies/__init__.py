"""What may be done with a study, and by whom. The pages and the API both go through here."""
