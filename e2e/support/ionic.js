// The Ionic components that have drags of their own.
import { initialize } from '@ionic/core/components';
import { defineCustomElement as app } from '@ionic/core/components/ion-app.js';
import { defineCustomElement as itemOption } from '@ionic/core/components/ion-item-option.js';
import { defineCustomElement as itemOptions } from '@ionic/core/components/ion-item-options.js';
import { defineCustomElement as itemSliding } from '@ionic/core/components/ion-item-sliding.js';
import { defineCustomElement as item } from '@ionic/core/components/ion-item.js';
import { defineCustomElement as modal } from '@ionic/core/components/ion-modal.js';
import { defineCustomElement as range } from '@ionic/core/components/ion-range.js';
import { defineCustomElement as reorderGroup } from '@ionic/core/components/ion-reorder-group.js';
import { defineCustomElement as reorder } from '@ionic/core/components/ion-reorder.js';
import { defineCustomElement as segmentButton } from '@ionic/core/components/ion-segment-button.js';
import { defineCustomElement as segment } from '@ionic/core/components/ion-segment.js';
import { defineCustomElement as toggle } from '@ionic/core/components/ion-toggle.js';

initialize({ mode: 'ios', animated: false });
const LISTS = [item, itemOption, itemOptions, itemSliding, reorder, reorderGroup];
for (const define of [app, modal, range, segment, segmentButton, toggle, ...LISTS]) define();
