# The service says K_web in place of a message K that cites a command or one of its options.
comparison:
  verified:
    untrusted_web: Recomputed and found intact. Its signer was not checked, as the service was not given that certificate.
verify:
  note:
    other_standard_web: >-
      These are embedded as built-in standards, but are not the ones installed here: {names}. The result rests
      on the embedded copies, which a PDF viewer lists as attachments.
    custom_template_web: >-
      The report uses the laboratory's own templates, which are never run here. Only a trusted signature or the
      archive that issued it can confirm its pages.
    pages_need_signature_web: >-
      Whether the pages are sound. A trusted signature or the archive that issued it would confirm them. You
      can rely on a fresh copy that is made from the embedded files.
    signature_untrusted_web: >-
      Who signed it. The signature is intact and names "{signer}" (SHA-256 {fingerprint}), but no trusted
      certificate confirms that. Give the signer's certificate with the PDF.
    stamp_untrusted_web: When it was signed. A time stamp says {time}, but its service's certificate is not among those trusted.
problem:
  source_not_verified_web: This report does not pass verification, so nothing was compared. {why} Verify it for the details.
  source_withdrawn_web: This report has been withdrawn, so it cannot be compared. Its entry in the archive says why.
  source_superseded_web: This report has been replaced. Its entry in the archive names the new one.
  source_not_trusted_web: This report is not signed with a trusted certificate, so nothing was compared.
  comparison_is_draft_web: A draft cannot be issued to the archive. Give the laboratory and the approver.
  no_such_report_web: The archive holds no report "{value}". Check the number.
  archive_damaged_web: The archive is damaged ({reason}). Tell whoever runs the service, who should turn to a backup.
  not_a_plan_web: 'This is not a plan: a plan is one YAML document of "key: value" lines. An example shows one.'
