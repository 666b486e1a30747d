"""Bids on the buyer's terms: each bidder's data, assessed again under the buyer's plan."""
