"""The lightest stirrups that pass a section's loads."""
