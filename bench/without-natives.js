// Import this file before a polyfill, which would otherwise leave the engine's iterator helpers in place.
import { removeNativeHelpers } from '../test/support/remove-native-helpers.js';

removeNativeHelpers();
