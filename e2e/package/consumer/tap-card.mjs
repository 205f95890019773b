export async function tapCard(document, { attach, TapGestureRecognizer, View }, createSynthesizer) {
  const card = document.getElementById('card');
  const win = attach(document.body);
  View.for(card).addGestureRecognizer(new TapGestureRecognizer(() => (card.textContent = 'tapped')));
  await createSynthesizer(win).tap(card);
  return card.textContent;
}
