<row r='1'><c r='A1' t='inlineStr'><is><t>a</t></is></c><c t='b'><v>1</v></c></row><row><c><f>1+1</f><v>2</v></c><c t='e'><v>#N/A</v></c></row>
