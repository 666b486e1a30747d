"""Life distributions fitted to censored failure times at several levels of stress."""
