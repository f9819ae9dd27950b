// Import it before a polyfill, which would otherwise leave the engine's helpers in place.
import { removeNativeHelpers } from '../test/support/remove-native-helpers.js';

removeNativeHelpers();
