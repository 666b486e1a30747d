record:
  excerpt: "{name}, only the rows used"
  as_received: "{name}, as received (not embedded)"
verify:
  not_strict: >-
    NOT accepted under --strict. The result follows from the embedded files and nothing shows a change, but
    the pages could not be confirmed.
  no_longer_stands: "This report no longer stands. Its status in the archive: {status:@archive.status}"
  changes: What differs
  status:
    verified: Verified. The result follows from the embedded files, and the pages are confirmed.
    recomputed: >-
      Recomputed. The result follows from the embedded files, and nothing shows a change. The pages come
      from another release or machine and could not be confirmed, so rely on the result below.
    outdated: >-
      OUTDATED. The calculation has been corrected since this was written, and now gives other figures.
      That is no sign of tampering. Ask for a new report.
    altered: ALTERED. The file was changed, or says what its own data do not give. Do not rely on it.
    unchecked: NOT checked. This machine cannot tell whether the file is sound. What it lacks is given below.
  change: "{field}: stated {stated}, now {now}"
  life_and_hours: "{life_h:floor} ({hours:f0} h)"
  copy:
    heading: Page 1, as received and as drawn here
    lead: >-
      The fresh copy was drawn here from the data inside the file, so you can rely on it. Its wording and
      layout may be newer. The verdict, the lives and the terms should be the same on both.
    received: As received, not confirmed
    fresh: Fresh copy
    download: Download the fresh copy
  term:
    rule: Basis
    data: Data
    of_property: "{label}: {text}"
    state: State
    draft: DRAFT. It lacks a report number, a laboratory or an approver.
    final: Not a draft. It has a number, a laboratory and an approver.
  lacks_signature: >-
    NOT signed by anyone you trust, although the result follows from the embedded files.
  level:
    failed: Failed
    checked: Checked
    unchecked: Not checked
  recomputed: "{title} (number {number}, {issued:date}), as recomputed:"
  files_give: "The embedded files ({title}, number {number}) give this, whatever the pages say:"
  extracted: Wrote the embedded files. The plan is {path}
  note:
    too_large: >-
      The file unpacks to more than any report does (the limit is {limit} MB), and was not read further.
    no_manifest: >-
      The file holds no readable elastolife manifest. It is damaged, was printed or scanned again, or is not
      an elastolife report. Ask for the original file.
    later_format: >-
      The file is of format {found}, and this elastolife reads format {known}. Install a later version.
    bad_manifest: The manifest is not one that elastolife writes.
    files_altered: "These attachments were changed, removed or added after the report was written: {names}."
    files_intact: All {count} embedded files have the hashes that the manifest lists.
    cannot_recompute: "The result cannot be recomputed from the embedded files: {detail}"
    result_differs: "The embedded files give another result than the one stated, in: {fields}."
    details_differ: "Supporting figures or findings come out otherwise than stated: {fields}."
    result_agrees: >-
      The result was recomputed from the embedded files, and every figure agrees within {tolerance:pct}.
    verdict_agrees: >-
      The result was recomputed from the embedded files. Verdicts, lives and bounds agree within
      {tolerance:pct}.
    pages_match: >-
      The pages were drawn again from that result. All {count} match in text, figures and fonts.
    pages_differ: >-
      These pages differ from those that this installation draws from the embedded files: {pages}.
    document_differs: >-
      The file differs from the one that this installation draws, in its title, bookmarks, layers, forms or
      the like.
    irregular: >-
      The file is damaged, was rewritten by another program or has bytes added, so viewers may not all show
      the same pages. Ask for the original file.
    unused_files: "The plan does not use these embedded files: {names}."
    other_standard: >-
      These are embedded as built-in standards, but are not the ones installed here: {names}. The result
      rests on the embedded copies; read them with --extract.
    result_outdated: "This version computes another result than the one stated, in: {fields}."
    now_refused: "This version no longer accepts the embedded files: {detail}"
    correction: "Corrected since: {text}"
    later_finding: "A remark that this version makes and the report does not have: {message}"
    later_revision: >-
      The file names revision {found} of the calculation, and this elastolife has revision {known}. Install a
      later version.
    custom_template: >-
      The report uses the laboratory's own templates, which are never run here. Only a trusted signature
      (--trust) or the archive that issued it (--archive) can confirm its pages.
    cannot_draw: "The pages could not be drawn again, so they were not compared. {detail}"
    other_toolchain: >-
      The pages come from another release or machine than this one, which lays them out otherwise. So they
      could not be confirmed by drawing them again.
    other_version: The file says that elastolife {theirs} wrote it; this is {ours}.
    seals_intact: >-
      All {count} pages have the seals that the manifest lists. That rules out a plain edit, but not a
      forger who wrote the manifest too.
    seal_broken: "These pages were changed, removed or added after the report was written: {pages}."
    seal_broken_elsewhere: >-
      The title, the bookmarks or the structure of the file were changed after the report was written.
    added_to_pages: "Something was put on these pages after the report was written: {pages}."
    added_to_document: >-
      The file has a title, form, layer, script or the like that elastolife did not write.
    pages_out_of_place: "These pages were added, moved or painted on after the report was written: {pages}."
    front_agrees: The verdict, lives, terms, vendor and number in the text of page 1 agree with the result.
    front_differs: "Page 1 disagrees with the embedded result on {field}. It reads \"{text}\"."
    front_hides: "Page 1 should show {field}, but that text is missing or painted over."
    front_unreadable: Page 1 is not laid out as the release that the file names lays it out.
    front_unknown: >-
      This version cannot read these on page 1: {fields}. Verify with the version that wrote the file, or ask
      for a signed copy.
    pages_by_signature: >-
      The trusted signature confirms the pages: they are as the signer saw them.
    issued_here: The archive issued this very file, and its entry is intact.
    pages_need_signature: >-
      Whether the pages are sound. A trusted signature (--trust) or the archive that issued it (--archive)
      would confirm them. --redraw FILE writes a fresh copy from the embedded files, which you can rely on.
    draft: >-
      Whether anyone approved it. It is a DRAFT: it lacks a report number, a laboratory or an approver.
    excerpts: >-
      Only the rows used are embedded of: {names}. The hash of each whole file is the laboratory's word.
    data_as_given: >-
      Whether the data were measured as stated, and whether the report has since been withdrawn, which only its
      issuer's archive can tell.
    unsigned: >-
      Who wrote it. The file is not signed, and anyone can write a report that agrees with its own data.
    signature_invalid: "The signature is broken: the file was changed or added to after it was signed."
    signature_valid: "The signature is trusted, and nothing that it covers has changed. Signer: {signer}."
    changed_after_signing: >-
      These pages were changed after signing, or a later signature covers something on them: {pages}.
    other_signature_broken: "A further signature or time stamp is broken, and counts for nothing: {signer}."
    visible_signature: >-
      What the picture of a signature says, on these pages: {pages}. It is no part of the report.
    signature_untrusted: >-
      Who signed it. The signature is intact and names "{signer}" (SHA-256 {fingerprint}), but no
      certificate given with --trust confirms that.
    signature_expired: >-
      Who signed it. The signature is intact and names "{signer}", but that certificate expired on
      {day:date}, and no trusted time stamp shows that it signed before then.
    stamp_valid: A trusted time stamp shows that it was signed by {time}.
    stamp_untrusted: >-
      When it was signed. A time stamp says {time}, but its service's certificate was not given with
      --trust.
    revocation: Whether a certificate has been revoked. Verification does not use the network.
sign:
  prompt: "Passphrase for {name}:"
  signed: Signed as {signer}
  vouches: Your signature now vouches for these pages. Read them before you send the file.
  countersigns: "It is signed already, and that signature stays: {signer}"
  draft: >-
    The pages are still marked as a draft. To clear that, give number, laboratory and approved_by in the
    plan and write the report again.
archive:
  issued: Issued as {number}
  issued_as: "{path} ({number})"
  found: "Reports found: {total}"
  found_more: Showing {count} of {total} reports. Use --limit and --offset for the others.
  exported: Wrote index.csv and the PDFs ({count}) to {path}
  intact: "The chain and every PDF are intact. Entries: {count}"
  head: "Keep this head outside the archive, and give it to a later check with --head: {head}"
  altered: The archive is NOT as it was written. Keep this file as it is, and compare it with a backup.
  comparison: Comparison
  recheck: Verify again
  recheck_hint: >-
    Checks the stored PDF with this version and the service's certificates. The outcome is added to the
    record, and the earlier ones are kept.
  check: "{status:@archive.outcome} ({day}, {issuer})"
  outcome:
    verified: verified
    recomputed: result recomputed, pages not confirmed
    outdated: outdated
    altered: altered
    unchecked: could not be checked
    failed: not verified
  fault:
    removed: "{ref} is missing."
    link_broken: "{ref} does not follow from the entry before it: one of them was moved or replaced."
    edited: "{ref} was edited or moved."
    pdf_altered: The PDF of {ref} was changed or removed.
    pdf_without_entry: A stored PDF has no entry (SHA-256 {detail}).
    damaged: The file is damaged ({detail}).
    head_missing: >-
      The head that you gave is not in the chain: entries were cut from the end, the chain was rewritten, or
      this is another archive.
  status:
    current: Current
    superseded: Superseded
    withdrawn: Withdrawn
    unverified: NOT verified
  action:
    issued: Issued here
    added: Added from outside
  signature:
    none: Not signed
    valid: Trusted
    untrusted: Intact, but the signer was not confirmed
    invalid: Broken
  notice:
    superseded: "Superseded by {other} on {day} ({issuer}): {reason}"
    withdrawn: "Withdrawn on {day} ({issuer}): {reason}"
    supersedes: "Supersedes {other}: {reason}"
    unverified: It did NOT verify when it was last checked. {reasons}
  field:
    ref: Entry
    number: Number
    issued: Issued
    status: Status
    title: Title
    vendor: Vendor
    material: Material
    lot: Lot
    contract: Contract
    laboratory: Laboratory
    customer: Customer
    approved_by: Approved by
    verdict: Verdict
    shown_life_h: Shown life
    replacement_interval_h: Replacement interval
    replacement_due: Replacement due
    signer: Signer
    signature: Signature
    checks: Verification
    action: Origin
    issuer: Entered by
    recorded: Entered (UTC)
    pdf_sha256: PDF SHA-256
    hash: Entry hash
  text:
    reason: reason
    issuer: issuer's name
    idempotency_key: idempotency key
problem:
  file_not_found: There is no file "{value}". Check the name.
  cannot_redraw: >-
    No fresh copy was written: the embedded files do not give the result that this report states. To make a
    new report from them, write them out with --extract.
  copy_over_original: The fresh copy would overwrite the file that was received. Give another name after --redraw.
  too_much_to_embed: >-
    The files to embed come to more than {limit} MB. Keep only the sheets and rows that the plan needs.
  folder_not_empty: This exists and is not an empty folder, and nothing was written. Name a new folder.
  bad_certificate: This is not a certificate in PEM or DER. Ask the signer for a .pem, .crt or .cer file.
  bad_key: >-
    The key cannot be opened. It must be a PKCS #12 file (.p12 or .pfx) with a private key and its
    certificate. Check the passphrase, which is read from ELASTOLIFE_KEY_PASSWORD or typed at a terminal.
  key_out_of_date: >-
    The key's certificate is valid only from {first:date} to {last:date}. Use a current one.
  timestamp_needs_key: A time stamp is part of a signature. Give --sign as well.
  bad_timestamp_url: >-
    "{value}" is not the address of a time-stamp service. It must start with http:// or https://.
  timestamp_failed: >-
    The service at {value} gave no time stamp ({detail}), and nothing was signed. Try again, or sign without
    one.
  already_signed: This PDF is signed with this certificate already. A further signature needs another key.
  cannot_sign: "It was not signed: {detail}. If an earlier signature forbids further ones, ask for the unsigned report."
  not_fit_to_sign: >-
    It was not signed, as it does not verify. {reason} Write the report again from its plan.
  no_archive: >-
    There is no such archive. Check the name; "report --archive" and "archive add" start a new one.
  archive_gone: >-
    The archive was here and is now missing, emptied or shorter. It was not started again, as that would
    repeat its report numbers. Put the file back, or restore a backup and start again.
  not_exported: "{ref} (number {number}) is damaged, and has no PDF in the folder. Take it from a backup."
  rest_exported: "The other PDFs ({count}) and index.csv were written to {path}"
  batch_worker_died: The process that worked on this plan died, perhaps for lack of memory. Run the plan by itself.
  batch_worker_died_issuing: >-
    The process that worked on this plan died, perhaps for lack of memory. The report may have been issued:
    look with "elastolife archive list" before you run the plan again.
  no_temporary_space: >-
    The service has no room to hold the upload in its temporary folder, {folder} ({reason}). Nothing is
    wrong with your file. Tell whoever runs the service, and try again.
  not_an_archive: This is not an elastolife archive, and it was left alone. Check the name.
  archive_format: >-
    The archive is of format {found}, and this elastolife reads format {known}. Install a later version.
  archive_busy: >-
    Another program has kept the archive locked for too long, and nothing was changed. Try again.
  archive_damaged: >-
    The archive is damaged ({reason}). Run "elastolife archive check", and turn to a backup.
  archive_unusable: >-
    The archive cannot be read or written ({reason}). Check the folder, its permissions and the free space.
  output_is_archive: The PDF would overwrite the archive. Give another name after -o.
  issued_not_saved: >-
    The report was issued all the same, as {number}. Do not issue it again: fetch it with "elastolife
    archive get {ref}".
  draft_not_issued: "A draft cannot be issued. Add: {keys}."
  number_in_use: >-
    The number "{value}" is in use in this archive. Give another, or leave it out to take the next. A
    correction takes a new number and names the old one under supersedes.
  idempotency_key_reused: >-
    The idempotency key "{value}" was used for another request. Use a new key for each report.
  no_such_report: >-
    The archive holds no report "{value}". Look it up with "elastolife archive list"; one from before the
    archive can be taken in with "archive add".
  ambiguous_report: "Several reports have the number \"{value}\". Name one of: {refs}."
  already_archived: This very PDF is in the archive already, as {ref}.
  not_a_pdf: This file is not a PDF, or is over {limit} MB, and was not added.
  already_superseded: "{value} has been superseded already, by {by}. Supersede that one."
  already_withdrawn: "{value} has been withdrawn already."
  bad_successor: >-
    {value} cannot be the correction. Name another report, which is neither superseded nor withdrawn.
  needs_text: Give the {what:@archive.text}, in at most {limit} characters.
  too_many_words: Search for at most {limit} words.
  bad_head: "\"{value}\" is not a head. Give all 64 characters that \"elastolife archive check\" printed."
