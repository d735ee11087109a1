package dev.sluice.xslt.function;

import net.sf.saxon.expr.StaticProperty;
import net.sf.saxon.ma.arrays.ArrayItemType;
import net.sf.saxon.type.BuiltInAtomicType;
import net.sf.saxon.value.SequenceType;

/** The types of arguments and results. */
public enum ValueType {
    STRING("xs:string", SequenceType.SINGLE_STRING),
    OPTIONAL_STRING("xs:string?", SequenceType.OPTIONAL_STRING),
    BOOLEAN("xs:boolean", SequenceType.SINGLE_BOOLEAN),
    OPTIONAL_BOOLEAN("xs:boolean?", SequenceType.OPTIONAL_BOOLEAN),
    INTEGER("xs:integer", SequenceType.SINGLE_INTEGER),
    OPTIONAL_INTEGER("xs:integer?", SequenceType.OPTIONAL_INTEGER),
    DOUBLE("xs:double", SequenceType.SINGLE_DOUBLE),
    OPTIONAL_DOUBLE("xs:double?", SequenceType.OPTIONAL_DOUBLE),
    DOUBLES("xs:double*", SequenceType.makeSequenceType(BuiltInAtomicType.DOUBLE, StaticProperty.ALLOWS_ZERO_OR_MORE)),
    NUMERIC("xs:numeric", SequenceType.SINGLE_NUMERIC),
    ATOMICS("xs:anyAtomicType*", SequenceType.ATOMIC_SEQUENCE),
    OPTIONAL_DATE_TIME("xs:dateTime?", SequenceType.OPTIONAL_DATE_TIME),
    NODES("node()*", SequenceType.NODE_SEQUENCE),
    ARRAY("array(*)", ArrayItemType.SINGLE_ARRAY),
    NONE("empty-sequence()", SequenceType.EMPTY_SEQUENCE);

    private final String spelling;
    private final SequenceType saxonType;

    ValueType(String spelling, SequenceType saxonType) {
        this.spelling = spelling;
        this.saxonType = saxonType;
    }

    SequenceType saxonType() {
        return saxonType;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
