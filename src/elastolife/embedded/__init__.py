"""What a report PDF embeds, unpacked within limits. Whether any of it is sound is for `evidence` to say."""
